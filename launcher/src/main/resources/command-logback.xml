<!-- For the short commands, whose standard output is their result. -->
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{HH:mm:ss'Z',UTC} %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="org.shorewatch" level="${shorewatch.log-level:-INFO}"/>
  <root level="ERROR">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
