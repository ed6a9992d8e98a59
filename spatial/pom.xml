<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.evogames</groupId>
    <artifactId>evogames-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>evogames-spatial</artifactId>
  <name>evogames-spatial</name>
  <description>Topologies, networks and their files, a grid that agents move on, and a renewable resource.</description>

  <properties>
    <jgrapht.version>1.5.3</jgrapht.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.evogames</groupId>
      <artifactId>evogames-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <!-- Only JGraphTGraphs needs it, and whoever calls that has it already. -->
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>${jgrapht.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-io</artifactId>
      <version>${jgrapht.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
