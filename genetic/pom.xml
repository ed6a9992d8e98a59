<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.evogames</groupId>
    <artifactId>evogames-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>evogames-genetic</artifactId>
  <name>evogames-genetic</name>
  <description>Bit strings, genetic operators and the multi-agent genetic algorithm.</description>

  <dependencies>
    <dependency>
      <groupId>org.evogames</groupId>
      <artifactId>evogames-core</artifactId>
    </dependency>
  </dependencies>
</project>
