FROM python:3.13-slim AS build
COPY . /source
RUN python -m venv /opt/ghazara \
 && /opt/ghazara/bin/pip install --no-cache-dir -c /source/constraints.txt /source

FROM python:3.13-slim
COPY --from=build /opt/ghazara /opt/ghazara
RUN useradd --system ghazara && install -d -o ghazara -m 700 /data
ENV PATH=/opt/ghazara/bin:$PATH GHAZARA_DATA=/data PYTHONUNBUFFERED=1
# Without DATABASE_URL the database is here, and must outlive the container.
VOLUME /data
USER ghazara
WORKDIR /data
EXPOSE 8000
ENTRYPOINT ["ghazara"]
CMD ["serve", "--host", "0.0.0.0"]
