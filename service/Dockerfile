# Build it from the repository's root: docker build -f service/Dockerfile .
FROM node:20-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN node scripts/set-up.js --service \
  && npm prune --omit=dev --ignore-scripts \
  && cd service && npm prune --omit=dev --ignore-scripts

FROM node:20-bookworm-slim
RUN apt-get update \
  && apt-get install -y --no-install-recommends ca-certificates chromium chromium-sandbox fonts-liberation fonts-noto-cjk tini \
  && rm -rf /var/lib/apt/lists/* \
  && install -d -o node /data
WORKDIR /app
COPY --from=build /app .
USER node
ENV NODE_ENV=production HOST=0.0.0.0 PORT=4700 DATA_DIR=/data
VOLUME /data
EXPOSE 4700
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/readyz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["tini", "--"]
CMD ["node", "service/dist/main.js"]
