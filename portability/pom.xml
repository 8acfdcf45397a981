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
    <!-- Only the build uses it, to write the tables of levels. -->
    <dependency>
      <groupId>org.sedspec</groupId>
      <artifactId>sedspec-features</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>level-tables</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>org.sedspec.features.LevelTableWriter</mainClass>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>${project.basedir}/../features/catalog</argument>
                <argument>${project.build.outputDirectory}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
