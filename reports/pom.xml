<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sedspec</groupId>
    <artifactId>sedspec-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sedspec-reports</artifactId>
  <description>The results model, the reports and the specification site</description>

  <dependencies>
    <dependency>
      <groupId>org.sedspec</groupId>
      <artifactId>sedspec-features</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>gg.jte</groupId>
      <artifactId>jte-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId>
      <artifactId>java-diff-utils</artifactId>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The specification site shows both, and is built from the installed jars alone. -->
      <resource>
        <directory>published/results</directory>
        <targetPath>org/sedspec/reports/published</targetPath>
      </resource>
      <resource>
        <directory>../grammar/src/main/antlr4/org/sedspec/grammar/parse/script</directory>
        <includes>
          <include>*.g4</include>
        </includes>
        <targetPath>org/sedspec/reports/grammar</targetPath>
      </resource>
      <resource>
        <directory>../grammar/src/main/antlr4/org/sedspec/grammar/parse/regex</directory>
        <targetPath>org/sedspec/reports/grammar</targetPath>
      </resource>
      <resource>
        <directory>../grammar/src/main/antlr4/org/sedspec/grammar/parse/script/gnu</directory>
        <targetPath>org/sedspec/reports/grammar</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>gg.jte</groupId>
        <artifactId>jte-maven-plugin</artifactId>
        <version>${jte.version}</version>
        <configuration>
          <sourceDirectory>${project.basedir}/src/main/jte</sourceDirectory>
          <contentType>Html</contentType>
          <packageName>org.sedspec.reports.templates</packageName>
          <trimControlStructures>true</trimControlStructures>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
