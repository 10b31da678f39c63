# The GitHub App. dist/ is committed and needs no node_modules, so there is nothing to build.
FROM node:24-slim

COPY dist /opt/miscall
RUN mkdir /var/cache/miscall && chown node /var/cache/miscall

ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 MISCALL_CACHE_DIR=/var/cache/miscall
USER node
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
CMD ["node", "/opt/miscall/cli.js", "serve"]
