FROM node:24-slim AS build
RUN npm install --global pnpm@10
WORKDIR /app
COPY . .
RUN pnpm install --frozen-lockfile && pnpm build
RUN rm -rf node_modules && pnpm install --frozen-lockfile --prod

FROM node:24-slim
ENV NODE_ENV=production
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
USER node
EXPOSE 3000
# It needs DATABASE_URL and SESSION_SECRET, and migrates before it listens.
CMD ["node", "--enable-source-maps", "dist/src/server.js"]
