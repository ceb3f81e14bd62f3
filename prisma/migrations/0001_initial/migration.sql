-- CreateEnum
CREATE TYPE "Role" AS ENUM ('VIEWER', 'EDITOR', 'ADMIN');

-- CreateEnum
CREATE TYPE "Action" AS ENUM ('CREATED', 'REVISED', 'EDITED', 'DELETED', 'CANCELLED', 'FINISHED', 'REMOVED', 'REVOKED');

-- CreateEnum
CREATE TYPE "RunStatus" AS ENUM ('QUEUED', 'RUNNING', 'OPTIMAL', 'APPROXIMATE', 'INFEASIBLE', 'CANCELLED', 'TIMED_OUT', 'FAILED');

-- CreateEnum
CREATE TYPE "RunKind" AS ENUM ('JOIN', 'POSTMAN', 'TOUR');

-- CreateEnum
CREATE TYPE "Stage" AS ENUM ('TREE', 'JOIN');

-- CreateEnum
CREATE TYPE "Method" AS ENUM ('ITERATED_ROUNDING', 'MATCHING');

-- CreateEnum
CREATE TYPE "Rounding" AS ENUM ('ONE_EDGE', 'ALL_INTEGRAL');

-- CreateEnum
CREATE TYPE "ProgressKind" AS ENUM ('QUEUED', 'STARTED', 'ROUND', 'ITERATION', 'RESTARTED', 'FINISHED');

-- CreateTable
CREATE TABLE "Workspace" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "isFirst" BOOLEAN NOT NULL DEFAULT false,
    "creatorName" TEXT,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "activityCount" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "Workspace_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Member" (
    "id" UUID NOT NULL,
    "workspaceId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "role" "Role" NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdById" UUID,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "removedAt" TIMESTAMP(3),

    CONSTRAINT "Member_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Token" (
    "id" UUID NOT NULL,
    "workspaceId" UUID NOT NULL,
    "memberId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "isInitial" BOOLEAN NOT NULL DEFAULT false,
    "createdById" UUID,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMP(3),
    "revokedAt" TIMESTAMP(3),

    CONSTRAINT "Token_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Receipt" (
    "memberId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "requestHash" TEXT NOT NULL,
    "outcome" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Receipt_pkey" PRIMARY KEY ("memberId","key")
);

-- CreateTable
CREATE TABLE "Activity" (
    "workspaceId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "actorId" UUID,
    "action" "Action" NOT NULL,
    "subjectKind" TEXT NOT NULL,
    "subjectId" UUID NOT NULL,
    "subjectName" TEXT NOT NULL,
    "status" "RunStatus",

    CONSTRAINT "Activity_pkey" PRIMARY KEY ("workspaceId","number")
);

-- CreateTable
CREATE TABLE "Graph" (
    "id" UUID NOT NULL,
    "workspaceId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "sortName" TEXT NOT NULL,
    "description" TEXT,
    "tags" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdById" UUID NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "parentId" UUID,
    "revision" INTEGER NOT NULL DEFAULT 1,
    "vertexCount" INTEGER NOT NULL,
    "edgeCount" INTEGER NOT NULL,
    "hasCoordinates" BOOLEAN NOT NULL,
    "isGeographic" BOOLEAN NOT NULL,
    "packed" BYTEA NOT NULL,

    CONSTRAINT "Graph_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TerminalSet" (
    "id" UUID NOT NULL,
    "workspaceId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "sortName" TEXT NOT NULL,
    "description" TEXT,
    "tags" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdById" UUID NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "graphId" UUID NOT NULL,
    "terminalCount" INTEGER NOT NULL,
    "packed" BYTEA NOT NULL,

    CONSTRAINT "TerminalSet_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DegreeBounds" (
    "id" UUID NOT NULL,
    "workspaceId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "sortName" TEXT NOT NULL,
    "description" TEXT,
    "tags" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdById" UUID NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "graphId" UUID NOT NULL,
    "boundCount" INTEGER NOT NULL,
    "packed" BYTEA NOT NULL,

    CONSTRAINT "DegreeBounds_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Instance" (
    "id" UUID NOT NULL,
    "workspaceId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "sortName" TEXT NOT NULL,
    "description" TEXT,
    "tags" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdById" UUID NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "parentId" UUID,
    "revision" INTEGER NOT NULL DEFAULT 1,
    "graphId" UUID NOT NULL,
    "terminalSetId" UUID NOT NULL,
    "degreeBoundsId" UUID,

    CONSTRAINT "Instance_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SolveRun" (
    "id" UUID NOT NULL,
    "workspaceId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "sortName" TEXT NOT NULL,
    "description" TEXT,
    "tags" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdById" UUID NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "kind" "RunKind" NOT NULL,
    "graphId" UUID NOT NULL,
    "instanceId" UUID,
    "method" "Method" NOT NULL,
    "rounding" "Rounding",
    "warmStart" BOOLEAN,
    "timeLimitMs" INTEGER,
    "status" "RunStatus" NOT NULL DEFAULT 'QUEUED',
    "cancelRequested" BOOLEAN NOT NULL DEFAULT false,
    "attempt" INTEGER NOT NULL DEFAULT 0,
    "lostAttempts" INTEGER NOT NULL DEFAULT 0,
    "failedAttempts" INTEGER NOT NULL DEFAULT 0,
    "workerId" TEXT,
    "startedAt" TIMESTAMP(3),
    "finishedAt" TIMESTAMP(3),
    "iterationCount" INTEGER NOT NULL DEFAULT 0,
    "roundCount" INTEGER NOT NULL DEFAULT 0,
    "eventCount" INTEGER NOT NULL DEFAULT 0,
    "cost" DOUBLE PRECISION,
    "lowerBound" DOUBLE PRECISION,
    "joinEdgeCount" INTEGER,
    "costExponent" INTEGER,
    "costRounded" BOOLEAN,
    "loweredBoundCount" INTEGER,
    "solveMs" DOUBLE PRECISION,
    "failure" TEXT,
    "packed" BYTEA,

    CONSTRAINT "SolveRun_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RouteRequest" (
    "runId" UUID NOT NULL,
    "packed" BYTEA NOT NULL,

    CONSTRAINT "RouteRequest_pkey" PRIMARY KEY ("runId")
);

-- CreateTable
CREATE TABLE "Iteration" (
    "runId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "stage" "Stage" NOT NULL,
    "firstRound" INTEGER NOT NULL,
    "roundCount" INTEGER NOT NULL,
    "costFixedBefore" DOUBLE PRECISION NOT NULL,
    "objective" DOUBLE PRECISION NOT NULL,
    "valueCount" INTEGER NOT NULL,
    "droppedEdgeCount" INTEGER NOT NULL,
    "fixedEdgeCount" INTEGER NOT NULL,
    "ms" DOUBLE PRECISION NOT NULL,
    "keyframe" INTEGER NOT NULL,
    "packed" BYTEA NOT NULL,

    CONSTRAINT "Iteration_pkey" PRIMARY KEY ("runId","number")
);

-- CreateTable
CREATE TABLE "Round" (
    "runId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "stage" "Stage" NOT NULL,
    "iteration" INTEGER NOT NULL,
    "numberInIteration" INTEGER NOT NULL,
    "objective" DOUBLE PRECISION NOT NULL,
    "lowerBound" DOUBLE PRECISION NOT NULL,
    "valueCount" INTEGER NOT NULL,
    "fractionalCount" INTEGER NOT NULL,
    "seededCutCount" INTEGER NOT NULL,
    "addedCutCount" INTEGER NOT NULL,
    "addedPathCount" INTEGER NOT NULL,
    "activatedVertexCount" INTEGER NOT NULL,
    "ms" DOUBLE PRECISION NOT NULL,
    "keyframe" INTEGER NOT NULL,
    "packed" BYTEA NOT NULL,

    CONSTRAINT "Round_pkey" PRIMARY KEY ("runId","number")
);

-- CreateTable
CREATE TABLE "ProgressEvent" (
    "runId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "kind" "ProgressKind" NOT NULL,
    "status" "RunStatus" NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "stage" "Stage",
    "iteration" INTEGER,
    "round" INTEGER,
    "objective" DOUBLE PRECISION,
    "lowerBound" DOUBLE PRECISION,
    "fractionalCount" INTEGER,
    "addedCutCount" INTEGER,
    "fixedEdgeCount" INTEGER,
    "costFixedBefore" DOUBLE PRECISION,
    "cost" DOUBLE PRECISION,
    "message" TEXT,

    CONSTRAINT "ProgressEvent_pkey" PRIMARY KEY ("runId","number")
);

-- CreateIndex
CREATE INDEX "Member_workspaceId_id_idx" ON "Member"("workspaceId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Token_hash_key" ON "Token"("hash");

-- CreateIndex
CREATE INDEX "Token_workspaceId_id_idx" ON "Token"("workspaceId", "id");

-- CreateIndex
CREATE INDEX "Token_memberId_idx" ON "Token"("memberId");

-- CreateIndex
CREATE INDEX "Graph_workspaceId_createdAt_id_idx" ON "Graph"("workspaceId", "createdAt", "id");

-- CreateIndex
CREATE INDEX "Graph_parentId_idx" ON "Graph"("parentId");

-- CreateIndex
CREATE INDEX "TerminalSet_workspaceId_createdAt_id_idx" ON "TerminalSet"("workspaceId", "createdAt", "id");

-- CreateIndex
CREATE INDEX "TerminalSet_graphId_idx" ON "TerminalSet"("graphId");

-- CreateIndex
CREATE INDEX "DegreeBounds_workspaceId_createdAt_id_idx" ON "DegreeBounds"("workspaceId", "createdAt", "id");

-- CreateIndex
CREATE INDEX "DegreeBounds_graphId_idx" ON "DegreeBounds"("graphId");

-- CreateIndex
CREATE INDEX "Instance_workspaceId_createdAt_id_idx" ON "Instance"("workspaceId", "createdAt", "id");

-- CreateIndex
CREATE INDEX "Instance_graphId_idx" ON "Instance"("graphId");

-- CreateIndex
CREATE INDEX "Instance_terminalSetId_idx" ON "Instance"("terminalSetId");

-- CreateIndex
CREATE INDEX "Instance_degreeBoundsId_idx" ON "Instance"("degreeBoundsId");

-- CreateIndex
CREATE INDEX "Instance_parentId_idx" ON "Instance"("parentId");

-- CreateIndex
CREATE INDEX "SolveRun_workspaceId_createdAt_id_idx" ON "SolveRun"("workspaceId", "createdAt", "id");

-- CreateIndex
CREATE INDEX "SolveRun_graphId_idx" ON "SolveRun"("graphId");

-- CreateIndex
CREATE INDEX "SolveRun_instanceId_idx" ON "SolveRun"("instanceId");

-- CreateIndex
CREATE INDEX "SolveRun_status_workspaceId_idx" ON "SolveRun"("status", "workspaceId");

-- AddForeignKey
ALTER TABLE "Member" ADD CONSTRAINT "Member_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Token" ADD CONSTRAINT "Token_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Token" ADD CONSTRAINT "Token_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "Member"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Receipt" ADD CONSTRAINT "Receipt_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "Member"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Activity" ADD CONSTRAINT "Activity_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Graph" ADD CONSTRAINT "Graph_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TerminalSet" ADD CONSTRAINT "TerminalSet_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TerminalSet" ADD CONSTRAINT "TerminalSet_graphId_fkey" FOREIGN KEY ("graphId") REFERENCES "Graph"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DegreeBounds" ADD CONSTRAINT "DegreeBounds_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DegreeBounds" ADD CONSTRAINT "DegreeBounds_graphId_fkey" FOREIGN KEY ("graphId") REFERENCES "Graph"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Instance" ADD CONSTRAINT "Instance_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Instance" ADD CONSTRAINT "Instance_graphId_fkey" FOREIGN KEY ("graphId") REFERENCES "Graph"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Instance" ADD CONSTRAINT "Instance_terminalSetId_fkey" FOREIGN KEY ("terminalSetId") REFERENCES "TerminalSet"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Instance" ADD CONSTRAINT "Instance_degreeBoundsId_fkey" FOREIGN KEY ("degreeBoundsId") REFERENCES "DegreeBounds"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SolveRun" ADD CONSTRAINT "SolveRun_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SolveRun" ADD CONSTRAINT "SolveRun_graphId_fkey" FOREIGN KEY ("graphId") REFERENCES "Graph"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SolveRun" ADD CONSTRAINT "SolveRun_instanceId_fkey" FOREIGN KEY ("instanceId") REFERENCES "Instance"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RouteRequest" ADD CONSTRAINT "RouteRequest_runId_fkey" FOREIGN KEY ("runId") REFERENCES "SolveRun"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Iteration" ADD CONSTRAINT "Iteration_runId_fkey" FOREIGN KEY ("runId") REFERENCES "SolveRun"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Round" ADD CONSTRAINT "Round_runId_fkey" FOREIGN KEY ("runId") REFERENCES "SolveRun"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ProgressEvent" ADD CONSTRAINT "ProgressEvent_runId_fkey" FOREIGN KEY ("runId") REFERENCES "SolveRun"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Beyond schema.prisma

-- A large graph is read in slices, and a compressed value would be unpacked from its start for each.
ALTER TABLE "Graph" ALTER COLUMN "packed" SET STORAGE EXTERNAL;
