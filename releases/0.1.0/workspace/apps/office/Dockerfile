# From the workspace's root:
#   docker build --file apps/office/Dockerfile --tag office .
#   docker run --publish 3000:3000 --volume office-data:/data --env KONTOR_ADMIN_PASSWORD office

# The full image has git and a compiler, which installing may need.
FROM node:22-bookworm AS build
WORKDIR /app
# Kontor is on no registry. It comes from the git URL in package.json, or from a tarball in vendor/.
COPY package.json package-lock.json .npmr[c] *.tgz ./
COPY vendo[r] vendor/
RUN npm ci
COPY . .
RUN npx nx run office:build && npm prune --omit=dev

FROM node:22-bookworm-slim
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 DATABASE_URL=sqlite:/data/kontor.sqlite
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist/apps/office dist/apps/office
RUN install -d -o node -g node /data
USER node
VOLUME /data
EXPOSE 3000
HEALTHCHECK --start-period=30s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["node", "dist/apps/office/server/main.js"]
