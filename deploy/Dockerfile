# From the project's root: docker build -f deploy/Dockerfile -t site .

FROM node:22-slim AS build
WORKDIR /build
COPY package.json *lock* pnpm-workspace.yaml* .yarnrc.yml* *.tar.gz ./
# With the package manager whose lock file the site has.
RUN if [ -f pnpm-lock.yaml ]; then npx --yes pnpm install --frozen-lockfile --ignore-scripts; \
  elif [ -f yarn.lock ]; then corepack yarn install --frozen-lockfile; \
  else npm ci --ignore-scripts; fi
COPY . ./
# The prerendered layout needs it here too: --build-arg SITE_URL=https://example.com
ARG SITE_URL
ENV STANDALONE=1 NEXT_TELEMETRY_DISABLED=1
RUN npm run build

FROM node:22-slim
WORKDIR /site
COPY --from=build --chown=node /build/.next/standalone ./
COPY --from=build --chown=node /build/.next/static ./.next/static
COPY --from=build --chown=node /build/public ./public
ENV NODE_ENV=production HOSTNAME=0.0.0.0 PORT=3000
USER node
EXPOSE 3000
CMD ["node", "server.js"]
