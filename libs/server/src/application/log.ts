import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import type { LoggerService } from '@nestjs/common';
import type { RequestHandler } from 'express';
import { pino } from 'pino';
import type { Settings } from './settings.js';

export interface Log {
  /** For Nest and for every `Logger` of the application. */
  readonly logger: LoggerService;
  /** Gives each request an id, and logs it when it has been answered. */
  readonly requests: RequestHandler;
}

/** Nest reports each module and route at its ordinary level. */
const START_UP = ['InstanceLoader', 'RoutesResolver', 'RouterExplorer', 'NestApplication', 'NestFactory'];

/** One JSON object a line, on standard output. Queries, bodies and headers are never logged: they hold secrets and personal data. */
export function createLog({ logLevel }: Settings): Log {
  const log = pino({
    level: logLevel,
    base: undefined,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
  });
  const requestIds = new AsyncLocalStorage<string>();

  const at =
    (level: 'error' | 'warn' | 'info' | 'debug') =>
    (message: unknown, ...rest: unknown[]): void => {
      const context = rest.at(-1);
      const stack = message instanceof Error ? message.stack : rest.length > 1 ? rest[0] : undefined;
      const isNoise = level === 'info' && START_UP.includes(String(context));
      log[isNoise ? 'debug' : level]({ requestId: requestIds.getStore(), context, stack }, String(message));
    };

  const requests: RequestHandler = (request, response, next) => {
    const given = request.headers['x-request-id'];
    const requestId = typeof given === 'string' && /^[\w.-]{1,64}$/.test(given) ? given : randomUUID();
    const started = performance.now();
    response.setHeader('X-Request-Id', requestId);
    response.on('finish', () => {
      const { method, originalUrl } = request;
      const status = response.statusCode;
      const level = status >= 500 ? 'error' : status >= 400 || method !== 'GET' ? 'info' : 'debug';
      if (!log.isLevelEnabled(level)) return;
      log[level](
        {
          requestId,
          method,
          path: originalUrl.split('?')[0],
          status,
          ms: Math.round(performance.now() - started),
        },
        'request',
      );
    });
    requestIds.run(requestId, next);
  };

  return {
    logger: {
      fatal: at('error'),
      error: at('error'),
      warn: at('warn'),
      log: at('info'),
      debug: at('debug'),
      verbose: at('debug'),
    },
    requests,
  };
}
