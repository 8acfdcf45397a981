<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sedspec</groupId>
    <artifactId>sedspec-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sedspec-portability</artifactId>
  <description>Finds where a script or a run relies on more than a profile promises</description>

  <dependencies>
    <dependency>
      <groupId>org.sedspec</groupId>
      <artifactId>sedspec-interpreter</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The strict checks hold a run to the same profile files as the catalog. -->
      <resource>
        <directory>../features/catalog</directory>
        <targetPath>org/sedspec/portability/profiles</targetPath>
        <includes>
          <include>*.profile</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
