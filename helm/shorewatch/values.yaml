image:
  # Build the Dockerfile and push it to your own registry.
  repository: shorewatch
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

# An existing Secret with these keys; the chart holds no secret itself.
#   service-secret, sites-secret   32 or more random characters each
#   database-password
#   admin-password                 the first password of the user 'admin'
#   kafka-jaas-config              if kafka.securityProtocol uses SASL
#   kafka-ca.pem                   if kafka.privateCa
#   metrics-token                  if monitoring.enabled
secretName: shorewatch

kafka:
  bootstrapServers: kafka:9093
  securityProtocol: SASL_SSL
  saslMechanism: SCRAM-SHA-512
  privateCa: false

database:
  url: jdbc:postgresql://postgres:5432/shorewatch
  username: shorewatch

port: 8080

# 'env' takes any setting as a Kubernetes variable, by value or by reference.
services:
  decoder:
    replicas: 2
    resources:
      requests: {cpu: 500m, memory: 768Mi}
      limits: {memory: 768Mi}
    env: []
  procedure:
    replicas: 2
    resources:
      requests: {cpu: 100m, memory: 640Mi}
      limits: {memory: 640Mi}
    env: []
  navtex:
    replicas: 2
    resources:
      requests: {cpu: 100m, memory: 640Mi}
      limits: {memory: 640Mi}
    env: []
  alert:
    replicas: 2
    resources:
      requests: {cpu: 250m, memory: 640Mi}
      limits: {memory: 640Mi}
    env: []
  dashboard:
    replicas: 2
    resources:
      requests: {cpu: 250m, memory: 768Mi}
      limits: {memory: 768Mi}
    env: []

ingress:
  enabled: true
  className: ""
  host: shorewatch.example.org
  tlsSecretName: shorewatch-tls
  annotations: {}

networkPolicy:
  enabled: true
  # Who may reach the console, and who may scrape.
  ingressNamespace: ingress-nginx
  monitoringNamespace: monitoring
  # Kafka and PostgreSQL. Add the ports of webhooks, mail and single sign-on if you use them.
  egressPorts: [9093, 5432]

# Needs the Prometheus operator. The dashboard is a ConfigMap for Grafana's sidecar.
monitoring:
  enabled: false
  labels: {}
