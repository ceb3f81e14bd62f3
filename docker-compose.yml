# A Postgres for tjoin, in place of the embedded one:
#   export POSTGRES_PASSWORD=$(openssl rand -hex 24)    # keep it: the volume remembers the first password
#   docker compose up --detach --wait
#   DATABASE_URL=postgresql://tjoin:$POSTGRES_PASSWORD@127.0.0.1:5432/tjoin npm start
services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: tjoin
      POSTGRES_DB: tjoin
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to a secret of your own}
    ports:
      - 127.0.0.1:${POSTGRES_PORT:-5432}:5432
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the server that runs during the first initialisation answers only on its socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=tjoin, --dbname=tjoin]
      interval: 2s
      timeout: 5s
      retries: 30

volumes:
  postgres:
