export interface UploadRequest {
  file: File;
  /** Call it with the part that has been sent, from 0 to 1. */
  onProgress(progress: number): void;
}

export type Uploader = (request: UploadRequest, signal: AbortSignal) => Promise<string>;

interface Target {
  url: string;
  field: string;
  headers?: Record<string, string>;
}

/** Posts a file and gives the text of the reply. `fetch` cannot tell how much has been sent. */
export function postFile(target: Target, { file, onProgress }: UploadRequest, signal: AbortSignal): Promise<string> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', target.url);
    // Or Firefox reads a reply with no type as XML, and logs that it is none.
    request.responseType = 'text';
    for (const [name, value] of Object.entries(target.headers ?? {})) request.setRequestHeader(name, value);
    request.upload.addEventListener('progress', ({ loaded, total }) => onProgress(total ? loaded / total : 0));
    request.addEventListener('loadend', () => {
      const { status, responseText: response } = request;
      if (status >= 200 && status < 300) return resolve(response);
      const cause = status ? `answered with status ${status}` : 'did not answer';
      reject(Object.assign(new Error(`${target.url} ${cause}`), { status, response }));
    });
    signal.addEventListener('abort', () => request.abort());
    const body = new FormData();
    body.append(target.field, file);
    request.send(body);
  });
}
