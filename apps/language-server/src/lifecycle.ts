// When a message may be served: after `initialize`, before `shutdown`, and unless it is cancelled.
import { setTimeout as pause } from 'node:timers/promises';
import { createConnection, ErrorCodes, LSPErrorCodes, Message } from 'vscode-languageserver/node';
import {
  ResponseError,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import type { CancellationToken, Connection, MessageStrategy } from 'vscode-languageserver/node';

type Stage = 'new' | 'running' | 'shut down';

function refusalOf(method: string, stage: Stage): ResponseError | undefined {
  if (stage === 'shut down') {
    return new ResponseError(ErrorCodes.InvalidRequest, 'The server has been shut down.');
  }
  if (stage === 'new' && method !== 'initialize') {
    return new ResponseError(ErrorCodes.ServerNotInitialized, 'Send initialize first.');
  }
  if (stage === 'running' && method === 'initialize') {
    return new ResponseError(ErrorCodes.InvalidRequest, 'The server is initialized already.');
  }
  return undefined;
}

/** A connection on standard input and output, whose handlers see only what may be served. */
export function connect(): Connection {
  const reader = new StreamMessageReader(process.stdin);
  const writer = new StreamMessageWriter(process.stdout);
  let stage: Stage = 'new';
  const messageStrategy: MessageStrategy = {
    handleMessage(message, next) {
      if (Message.isNotification(message)) {
        return stage === 'running' || message.method === 'exit' ? next(message) : undefined;
      }
      if (!Message.isRequest(message)) return next(message);
      const { jsonrpc, id, method } = message;
      const error = refusalOf(method, stage)?.toJson();
      const refusal = { jsonrpc, id, error };
      if (error) return writer.write(refusal);
      stage = method === 'shutdown' ? 'shut down' : 'running';
      return next(message);
    },
  };
  reader.onClose(() => process.exit(stage === 'shut down' ? 0 : 1));
  return createConnection(reader, writer, { messageStrategy });
}

/** Does the work of a request, unless the request is cancelled before that or meanwhile. */
export async function unlessCancelled<Result>(
  token: CancellationToken,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  function check(): void {
    if (!token.isCancellationRequested) return;
    throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
  }
  // A cancellation that has arrived may still be unread, behind its request.
  await pause(1);
  check();
  const result = await work();
  check();
  return result;
}
