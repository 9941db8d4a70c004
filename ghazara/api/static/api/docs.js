const docs = document.getElementById("docs");

// With no `validatorUrl`, Swagger UI sends the schema's address to no outside host.
SwaggerUIBundle({ domNode: docs, url: docs.dataset.schema, validatorUrl: null, deepLinking: true });
