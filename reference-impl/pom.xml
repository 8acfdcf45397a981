<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sedspec</groupId>
    <artifactId>sedspec-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sedspec-reference</artifactId>
  <description>The reference sed: its command lines, its Java API and the Perl translator</description>

  <dependencies>
    <dependency>
      <groupId>org.sedspec</groupId>
      <artifactId>sedspec-portability</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
