<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.linecraft</groupId>
    <artifactId>linecraft</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>linecraft-game</artifactId>
  <description>The sandbox and the examples, on the public API alone.</description>

  <dependencies>
    <dependency>
      <groupId>dev.linecraft</groupId>
      <artifactId>linecraft-systems</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.linecraft</groupId>
      <artifactId>linecraft-systems</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx-backend-lwjgl3</artifactId>
    </dependency>
    <dependency>
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx-backend-headless</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-egl</artifactId>
    </dependency>
    <dependency>
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx-platform</artifactId>
      <classifier>natives-desktop</classifier>
    </dependency>
    <dependency>
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx-box2d-platform</artifactId>
      <classifier>natives-desktop</classifier>
    </dependency>
  </dependencies>
</project>
