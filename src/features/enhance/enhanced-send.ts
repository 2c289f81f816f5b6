import { isObject } from '../../model/access.js';
import { isReadable } from '../../element/readable-file.js';
import { REPLY_LIMITS } from '../../replies/extent.js';
import { toReply } from '../../replies/read-reply.js';
import { sendingFailure } from '../../messages/sections/replies.js';
import type { Finding } from '../../messages/finding.js';
import { emit } from '../../element/form-events.js';
import { readMilliseconds } from '../../element/mistakes.js';
import type { FormFeature } from '../../form/form-feature.js';
import { scriptFailure, type Answer } from '../../form/submit/answer.js';
import { isVisible } from '../../element/visibility.js';
import { readExpectReply } from '../sending/request-settings.js';
import { failure, noReply, readResponse } from '../replies/read-response.js';
import { fingerprintOf, gatherEntries } from '../../form/submit/entries.js';
import { isBeyondHtml, methodOf, sendsJson, settingOf, type SubmitSource } from '../../form/submit/settings.js';
import type { Submit } from '../../form/submit/submit.js';
import { authorsButton } from '../../form/submit/submitter.js';
import { isAttachment, saveAttachment } from './download.js';
import { IdempotencyKeys } from './idempotency-keys.js';
import { buildRequest, type OutgoingRequest } from './request.js';
import { UploadBar } from './upload-bar.js';
import { upload } from './upload.js';

const TIMEOUT_MS = 60_000;

/** The feature that sends a form that has `enhance`, in the browser's place. */
export class EnhancedSend implements FormFeature {
  readonly name = 'enhance';
  readonly #bar = new UploadBar();
  readonly #keys = new IdempotencyKeys();
  #latestSearch?: Submit;

  /** Gives up a search that is out, unless this submit would only repeat it. That search's events never fire. */
  interceptSubmit(next: SubmitSource): void {
    const latest = this.#latestSearch;
    if (!latest?.attempt.isReplaceable) return;
    if (fingerprintOf(gatherEntries(next)) !== fingerprintOf(latest.controlEntries)) latest.attempt.end();
  }

  send(submit: Submit): Promise<Answer> | undefined {
    return isEnhanced(submit) ? this.#send(submit) : undefined;
  }

  async #send(submit: Submit): Promise<Answer> {
    const { host, attempt } = submit;
    const stop = new AbortController();
    let request: OutgoingRequest;
    try {
      request = buildRequest(submit);
      // Throws for what `fetch` would refuse to send, such as an address with a password in it.
      new Request(request.url);
    } catch (error) {
      return scriptFailure('not-sent', error);
    }
    const isSearch = request.method === 'GET';
    this.#latestSearch = isSearch ? submit : undefined;
    const abortRequest = (): void => stop.abort();
    if (isSearch) {
      attempt.markReplaceable();
      attempt.signal.addEventListener('abort', abortRequest);
    }
    const files = filesIn(request);
    const unreadable = files.length ? await findUnreadable(files, submit) : [];
    if (unreadable.length) return { outcome: 'not-sent', findings: unreadable };

    const settleKey = host.idempotencyKey && !isSearch ? this.#keys.stamp(request) : undefined;
    if (files.length) this.#bar.show(submit, abortRequest);
    const answer = await this.#exchange(request, submit, stop.signal, files.length > 0);
    // The page may still read the response once the attempt is over.
    attempt.signal.removeEventListener('abort', abortRequest);
    this.#bar.hide(authorsButton(submit.submitter));
    settleKey?.(answer);
    return { ...answer, request };
  }

  async #exchange(request: OutgoingRequest, submit: Submit, stop: AbortSignal, hasFiles: boolean): Promise<Answer> {
    const { host } = submit;
    // How long an upload may take depends on the line, so only the author can set a limit for one.
    const timeoutMs = readMilliseconds(host, 'submit-timeout-ms', host.submitTimeoutMs) ?? (hasFiles ? 0 : TIMEOUT_MS);
    const signal = timeoutMs ? AbortSignal.any([stop, AbortSignal.timeout(timeoutMs)]) : stop;
    // Measuring forces a preflight on another origin, and cannot leave the cookies out.
    const isMeasured = hasFiles && request.url.origin === location.origin && request.credentials !== 'omit';
    const onProgress = ({ loaded, total }: ProgressEvent): void => {
      this.#bar.advance(loaded, total);
      emit(host, 'lumeo-submit-progress', { loaded, total });
    };
    try {
      const response = await (isMeasured
        ? upload(request, signal, onProgress)
        : fetch(request.url, { ...request, signal }));
      if (response.ok && isAttachment(response.headers) && !readExpectReply(host)) {
        await saveAttachment(response);
        const { body } = await toReply(response.clone());
        return { outcome: 'accepted', findings: [], response, body };
      }
      // The next page says how it went, and may be a sign-in page. Going there would lose what has been typed since.
      const follows = (body: unknown): boolean =>
        response.redirected &&
        response.type === 'basic' &&
        !isObject(body) &&
        !submit.isGone() &&
        !submit.sent.wereEdited;
      return await readResponse(response, submit, follows);
    } catch (error) {
      if (stop.aborted) return failure('uploadCancelled', { error });
      if (error instanceof RangeError) return failure('replyTooLarge', { error }, { limit: REPLY_LIMITS.megabytes });
      // Some browsers report a time-out as any other abort.
      return noReply(signal.reason ?? error, submit);
    }
  }
}

/** Whether a submit is one to send from here. */
function isEnhanced(submit: Submit): boolean {
  const { host, submitter } = submit;
  const browserCanSend = !sendsJson(submit) && (host.methodOverride || !isBeyondHtml(methodOf(submit)));
  // A target, as on a preview's button, is meant to show a page.
  const showsPage =
    submitter?.getAttribute('formtarget') || (browserCanSend && showsReply(settingOf('target', submit)));
  // React marks an action that is a function by such an address, and runs the function when it sees the event.
  return !!host.enhance && !showsPage && !settingOf('action', submit).startsWith('javascript:');
}

/** A hidden frame as the target is the old way to stay on the page, which is what `enhance` is for. */
function showsReply(target: string): boolean {
  const frame = [...document.getElementsByName(target)].find((element) => element instanceof HTMLIFrameElement);
  return frame ? isVisible(frame) : !/^(_self)?$/i.test(target);
}

function filesIn({ body }: OutgoingRequest): File[] {
  const values = body instanceof FormData ? [...body.values()] : [];
  return values.filter((value): value is File => typeof value !== 'string' && !!value.name);
}

/** A browser refuses to send a file that has changed since it was chosen, and gives no reason. */
async function findUnreadable(files: File[], { sent }: Submit): Promise<Finding[]> {
  const readable = await Promise.all(files.map(isReadable));
  return files
    .filter((_, index) => !readable[index])
    .map(({ name }) => {
      const holdsIt = (value: unknown): boolean =>
        [value].flat().some((each) => each instanceof File && each.name === name);
      const [path = ''] = [...sent.fields].find(([, { value }]) => holdsIt(value)) ?? [];
      return { ...sendingFailure('fileUnreadable', { file: name }), path };
    });
}
