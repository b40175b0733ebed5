# The callback reads a member that the request body spells otherwise, so it is never sent.
openapi: 3.1.0
info: { title: Hooks, version: 1.0.0 }
paths:
  /subscriptions:
    post:
      requestBody:
        content:
          application/json:
            schema:
              properties:
                notifURI: { type: string, format: uri }
      callbacks:
        onChange:
          "{$request.body#/notifUri}":
            post: {}
