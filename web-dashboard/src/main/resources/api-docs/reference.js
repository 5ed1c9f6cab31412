const answer = await fetch("/api/v1/session");
if (answer.ok) {
  const { csrfToken } = await answer.json();
  SwaggerUIBundle({
    url: "/api/v1/openapi.json",
    dom_id: "#reference",
    // The default sends the document's address to a public validator.
    validatorUrl: null,
    requestInterceptor: (request) => ({
      ...request,
      headers: { ...request.headers, "X-CSRF-Token": csrfToken },
    }),
  });
} else {
  document.getElementById("login").hidden = false;
}
