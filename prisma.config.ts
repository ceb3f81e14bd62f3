import { defineConfig } from "prisma/config";

export default defineConfig({
  schema: "prisma/schema.prisma",
  migrations: { path: "prisma/migrations" },
  // Generating the client connects to nothing, but Prisma wants a URL.
  datasource: { url: process.env.DATABASE_URL || "postgresql://127.0.0.1/tjoin" },
});
