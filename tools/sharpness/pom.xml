<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sedspec</groupId>
    <artifactId>sedspec-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>sedspec-sharpness</artifactId>
  <description>Mutation analysis of the reference, with the catalog as the only tests</description>

  <properties>
    <root>${maven.multiModuleProjectDirectory}</root>
    <sharpness.classes>org.sedspec.grammar.*,org.sedspec.interpreter.*,org.sedspec.reference.*</sharpness.classes>
    <sharpness.dialects>.*</sharpness.dialects>
    <sharpness.threads>2</sharpness.threads>
    <sharpness.scratch>${project.build.directory}</sharpness.scratch>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sedspec</groupId>
      <artifactId>sedspec-conformance</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pitest</groupId>
      <artifactId>pitest-command-line</artifactId>
      <version>1.30.2</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- PIT's Maven plugin cannot load plug-ins from the module that it runs in; its command line can. -->
      <id>sharpness</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>compile</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${root}</workingDirectory>
                  <environmentVariables>
                    <!-- PIT halts its JVMs, so they cannot clear their scratch space. -->
                    <TMPDIR>${sharpness.scratch}</TMPDIR>
                  </environmentVariables>
                  <arguments>
                    <argument>-XX:+UseSerialGC</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>org.sedspec.sharpness.Sharpness</argument>
                    <argument>--mutableCodePaths=${root}/grammar/target/classes,${root}/interpreter/target/classes,${root}/reference-impl/target/classes</argument>
                    <argument>--sourceDirs=grammar/src/main/java,interpreter/src/main/java,reference-impl/src/main/java</argument>
                    <argument>--targetClasses=${sharpness.classes}</argument>
                    <!-- What ANTLR generates. -->
                    <argument>--excludedClasses=*ScriptLexer,*RegexLexer,*ScriptParser*,*.RegexParser*</argument>
                    <argument>--targetTests=org.sedspec.sharpness.Scenarios</argument>
                    <argument>--threads=${sharpness.threads}</argument>
                    <!-- Only a backstop: CpuTimeLimit stops loops, by processor time. -->
                    <argument>--timeoutConst=60000</argument>
                    <argument>--jvmArgs=-Xms1g,-Xmx1g,-XX:+UseSerialGC,-XX:TieredStopAtLevel=1,-Djdk.lang.Process.launchMechanism=VFORK,-Dsharpness.dialects=${sharpness.dialects}</argument>
                    <argument>--verbosity=NO_SPINNER</argument>
                    <argument>--outputFormats=HTML,SUMMARY</argument>
                    <argument>--reportDir=${project.build.directory}/report</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
