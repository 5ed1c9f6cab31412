server.port: 8084

spring.mail.properties:
  # Without these, a mail server that hangs would hold its output for ever.
  mail.smtp.connectiontimeout: 5000
  mail.smtp.timeout: 10000
  mail.smtp.writetimeout: 10000
  mail.smtp.starttls.enable: true
