apiVersion: v2
name: shorewatch
description: A shore-side GMDSS watch, on Kafka and PostgreSQL that are run elsewhere.
type: application
version: 0.1.0
appVersion: 0.1.0
