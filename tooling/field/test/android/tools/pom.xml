<?xml version="1.0" encoding="UTF-8"?>
<!--
  Fetches Android's own build tools, one set for each profile. It builds nothing.
  Where Maven's default repository lacks them, add Google's to your Maven settings.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.fileferry</groupId>
  <artifactId>android-tools</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <profiles>
    <profile>
      <id>lint</id>
      <dependencies>
        <dependency>
          <groupId>com.android.tools.lint</groupId>
          <artifactId>lint</artifactId>
          <version>31.9.2</version>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>gradle</id>
      <dependencies>
        <dependency>
          <groupId>dev.gradleplugins</groupId>
          <artifactId>gradle-api</artifactId>
          <version>8.11.1</version>
        </dependency>
        <dependency>
          <groupId>com.android.tools.build</groupId>
          <artifactId>gradle</artifactId>
          <version>8.9.2</version>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>framework</id>
      <dependencies>
        <dependency>
          <groupId>org.robolectric</groupId>
          <artifactId>android-all</artifactId>
          <version>15-robolectric-14663667-2</version>
        </dependency>
        <dependency>
          <groupId>com.squareup.okhttp3</groupId>
          <artifactId>okhttp</artifactId>
          <version>4.12.0</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>

  <build>
    <defaultGoal>dependency:build-classpath</defaultGoal>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <outputFile>classpath.txt</outputFile>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
