<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.evogames</groupId>
    <artifactId>evogames-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>evogames-games</artifactId>
  <name>evogames-games</name>
  <description>Matrix games, price competition, the cobweb market, norms and harvesting, with their equilibria.</description>

  <dependencies>
    <dependency>
      <groupId>org.evogames</groupId>
      <artifactId>evogames-spatial</artifactId>
    </dependency>
  </dependencies>
</project>
