<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.example</groupId>
    <artifactId>research</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>library</artifactId>
  <description>The library alone, which must bring nothing for a command line, a chart or Spark.</description>

  <dependencies>
    <dependency>
      <groupId>org.evogames</groupId>
      <artifactId>evogames-learning</artifactId>
    </dependency>
    <dependency>
      <groupId>org.evogames</groupId>
      <artifactId>evogames-genetic</artifactId>
    </dependency>
  </dependencies>
</project>
