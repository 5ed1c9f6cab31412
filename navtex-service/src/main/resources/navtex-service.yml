server.port: 8083
