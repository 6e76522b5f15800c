<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.baryon</groupId><artifactId>baryon</artifactId><version>0.1.0</version></parent>
  <artifactId>baryon-dist</artifactId>
  <description>Assembles the runnable Baryon in target/baryon, and its archives.</description>

  <properties>
    <!-- The launcher's own build leaves the archives out. -->
    <baryon.archives>true</baryon.archives>
  </properties>

  <dependencies>
    <dependency><groupId>org.baryon</groupId><artifactId>baryon-cli</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.baryon</groupId><artifactId>baryon-quarks</artifactId><version>${project.version}</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- One jar, without its libraries' signatures: the JVM keeps no signed class in a class-data archive. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>shade</goal></goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <outputFile>${project.build.directory}/libraries.jar</outputFile>
              <artifactSet><excludes><exclude>org.baryon:*</exclude></excludes></artifactSet>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/*</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/sisu/**</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>OSGI-INF/**</exclude>
                    <exclude>about.html</exclude>
                    <exclude>module-info.class</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>assemble</id>
            <phase>package</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>baryon.dist.Assembly</argument>
                <argument>${project.basedir}/..</argument>
                <argument>${project.version}</argument>
                <argument>${baryon.archives}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>tests</id>
      <activation><property><name>!maven.test.skip</name></property></activation>
      <dependencies>
        <dependency>
          <groupId>org.baryon</groupId><artifactId>baryon-core</artifactId><version>${project.version}</version>
          <type>test-jar</type><scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <!-- These tests unpack what the package phase has made. -->
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions><execution><id>default-test</id><phase>integration-test</phase></execution></executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
