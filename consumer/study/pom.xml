<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.example</groupId>
    <artifactId>research</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>study</artifactId>
  <description>A family on the class path, with parts of its own, a report and the command line.</description>

  <properties>
    <!-- The command line and the report bring their own libraries. -->
    <enforcer.skip>true</enforcer.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.evogames</groupId>
      <artifactId>evogames-examples</artifactId>
    </dependency>
  </dependencies>
</project>
