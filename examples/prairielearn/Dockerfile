FROM python:3.11-slim
COPY ringcert-*.whl /tmp/
RUN pip install --no-cache-dir /tmp/ringcert-*.whl
