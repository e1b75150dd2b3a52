<?xml version="1.0" encoding="UTF-8"?>
<!-- Compiles and tests the core without the Android SDK. Apps build the same sources with Gradle. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.fileferry</groupId>
  <artifactId>android-core</artifactId>
  <version>0-SNAPSHOT</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <android.24>7.0.0_r1-robolectric-r1</android.24>
    <!-- The newest level that Robolectric runs on JDK 17. -->
    <android.35>15-robolectric-14663667-2</android.35>
    <aapt2>linux/aapt2_64</aapt2>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.robolectric</groupId>
      <artifactId>android-all</artifactId>
      <version>${android.35}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <!-- Keep in step with gradle/core.gradle. -->
      <groupId>com.squareup.okhttp3</groupId>
      <artifactId>okhttp</artifactId>
      <version>4.12.0</version>
    </dependency>
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
      <version>4.13.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.robolectric</groupId>
      <artifactId>robolectric</artifactId>
      <version>4.18.1</version>
      <scope>test</scope>
      <!-- Published outside Maven Central. src/test/java/androidx has the few types that Robolectric calls. -->
      <exclusions>
        <exclusion>
          <groupId>androidx.test</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>androidx.test.espresso</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <showWarnings>true</showWarnings>
          <proc>none</proc>
          <compilerArgs>
            <arg>-Xlint:all</arg>
            <!-- Not about our sources: the framework jar names annotations that it does not contain. -->
            <arg>-Xlint:-classfile</arg>
            <arg>-Werror</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>animal-sniffer-maven-plugin</artifactId>
        <version>1.24</version>
        <configuration>
          <signature>
            <groupId>net.sf.androidscents.signature</groupId>
            <artifactId>android-api-level-24</artifactId>
            <version>7.0_r2</version>
          </signature>
          <annotations>
            <!-- Android Lint reads it too. Every caller of such code must test SDK_INT first. -->
            <annotation>android.annotation.TargetApi</annotation>
          </annotations>
          <!-- Classes of dependencies count as present, which would exempt the whole recent framework. -->
          <excludeDependencies>
            <excludeDependency>org.robolectric:android-all</excludeDependency>
          </excludeDependencies>
        </configuration>
        <executions>
          <execution>
            <id>api-24</id>
            <phase>process-classes</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>frameworks-for-offline-robolectric</id>
            <phase>generate-test-resources</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/frameworks</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.robolectric</groupId>
                  <artifactId>android-all-instrumented</artifactId>
                  <version>${android.24}-i7</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.robolectric</groupId>
                  <artifactId>android-all-instrumented</artifactId>
                  <version>${android.35}-i7</version>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
          <execution>
            <id>aapt2</id>
            <phase>generate-test-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.apktool</groupId>
                  <artifactId>apktool-lib</artifactId>
                  <version>2.12.1</version>
                  <includes>prebuilt/${aapt2},prebuilt/android-framework.jar</includes>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
          <execution>
            <id>classpath</id>
            <phase>generate-test-resources</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/classpath.txt</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <!-- Robolectric reads components, res/xml and assets only from a real APK. -->
            <id>test-app</id>
            <phase>process-test-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <chmod file="target/prebuilt/${aapt2}" perm="+x"/>
                <loadfile property="coreManifest" srcfile="src/main/AndroidManifest.xml">
                  <filterchain>
                    <tokenfilter>
                      <filetokenizer/>
                      <replaceregex flags="s" pattern=".*&lt;manifest[^>]*>(.*)&lt;application>.*" replace="\1"/>
                    </tokenfilter>
                  </filterchain>
                </loadfile>
                <loadfile property="coreApplication" srcfile="src/main/AndroidManifest.xml">
                  <filterchain>
                    <tokenfilter>
                      <filetokenizer/>
                      <replaceregex flags="s" pattern=".*&lt;application>(.*)&lt;/application>.*" replace="\1"/>
                    </tokenfilter>
                  </filterchain>
                </loadfile>
                <copy file="src/test/AndroidManifest.xml" todir="target" overwrite="true">
                  <filterset begintoken="$${" endtoken="}">
                    <filter token="coreManifest" value="${coreManifest}"/>
                    <filter token="coreApplication" value="${coreApplication}"/>
                    <filter token="applicationId" value="com.example.app"/>
                  </filterset>
                </copy>
                <exec executable="${project.build.directory}/prebuilt/${aapt2}" failonerror="true">
                  <arg line="compile --dir src/main/res -o target/resources.zip"/>
                </exec>
                <exec executable="${project.build.directory}/prebuilt/${aapt2}" failonerror="true">
                  <arg line="link -I target/prebuilt/android-framework.jar --manifest target/AndroidManifest.xml"/>
                  <arg line="-A src/test/assets -o target/app.apk target/resources.zip"/>
                </exec>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>@src/test/jvm.options</argLine>
          <environmentVariables>
            <LC_ALL>C.UTF-8</LC_ALL>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>macos</id>
      <activation>
        <os>
          <family>mac</family>
        </os>
      </activation>
      <properties>
        <aapt2>macosx/aapt2_64</aapt2>
      </properties>
    </profile>
    <profile>
      <id>windows</id>
      <activation>
        <os>
          <family>windows</family>
        </os>
      </activation>
      <properties>
        <aapt2>windows/aapt2_64.exe</aapt2>
      </properties>
    </profile>
  </profiles>
</project>
