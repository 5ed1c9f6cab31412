<!-- Boot's own layouts, named here so that the launcher's logback.xml does not apply to a service. -->
<configuration>
  <include resource="org/springframework/boot/logging/logback/defaults.xml"/>
  <property name="FORMAT" value="${SHOREWATCH_LOG:-console}"/>
  <include resource="org/springframework/boot/logging/logback/${FORMAT}-appender.xml"/>
  <root level="INFO">
    <appender-ref ref="CONSOLE"/>
  </root>
</configuration>
