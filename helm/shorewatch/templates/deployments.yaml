{{- range $name, $service := .Values.services }}
{{- $labels := include "shorewatch.serviceLabels" (list $ $name) }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ $.Release.Name }}-{{ $name }}
  labels: {{- $labels | nindent 4 }}
spec:
  replicas: {{ $service.replicas }}
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  selector:
    matchLabels: {{- $labels | nindent 6 }}
  template:
    metadata:
      labels: {{- $labels | nindent 8 }}
    spec:
      automountServiceAccountToken: false
      # Spring would read a link such as SHOREWATCH_ALERT_PORT as a setting.
      enableServiceLinks: false
      {{- with $.Values.image.pullSecrets }}
      imagePullSecrets:
        {{- range . }}
        - name: {{ . | quote }}
        {{- end }}
      {{- end }}
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {{- $labels | nindent 14 }}
      containers:
        - name: {{ $name }}
          image: "{{ $.Values.image.repository }}:{{ $.Values.image.tag | default $.Chart.AppVersion }}"
          imagePullPolicy: {{ $.Values.image.pullPolicy }}
          args: [service, {{ $name }}]
          ports:
            - {name: http, containerPort: {{ $.Values.port }}}
          env:
            {{- include "shorewatch.environment" $ | nindent 12 }}
            {{- if eq $name "dashboard" }}
            {{- include "shorewatch.fromSecret" (list $ "SHOREWATCH_ADMIN_PASSWORD" "admin-password") | nindent 12 }}
            {{- if $.Values.ingress.enabled }}
            - name: SERVER_FORWARD_HEADERS_STRATEGY
              value: native
            {{- end }}
            {{- range $other, $_ := omit $.Values.services "dashboard" }}
            - name: SHOREWATCH_SERVICES_{{ upper $other }}
              value: http://{{ $.Release.Name }}-{{ $other }}:{{ $.Values.port }}
            {{- end }}
            {{- end }}
            {{- with $service.env }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
          startupProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            periodSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            timeoutSeconds: 5
          readinessProbe:
            # A console must stay reachable while the decoder is down, to say so.
            httpGet: {path: /actuator/health/{{ eq $name "dashboard" | ternary "consoles" "readiness" }}, port: http}
            periodSeconds: 3
            timeoutSeconds: 3
          resources: {{- toYaml $service.resources | nindent 12 }}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tmp, emptyDir: {}}
{{- end }}
