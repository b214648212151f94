type Content = BodyInit | undefined;

export interface MediaSource<Data> {
  /** Such as `image/png`. */
  type: string;
  /** Seconds for which a browser keeps it. Default: 0, and it is made for each request. */
  maxAge?: number;
  /** Gives nothing for content that is not there, or that this request may not see. */
  create(data: Data, request: Request): Content | Promise<Content>;
}

export interface MediaOutput<Data> {
  /** The URL of the content for this data, for `src` or `href`. The data is readable in it, but cannot be changed. */
  url(data: Data): Promise<string>;
  /** Answers a request for such a URL. */
  fetch(request: Request): Promise<Response>;
}

const bytesOf = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);

/** Generated content, such as a chart or a PDF, served at `path` under URLs that only the holder of `secret` can make. */
export function createMediaOutput<Data>(
  path: string,
  secret: string,
  { type, maxAge = 0, create }: MediaSource<Data>,
): MediaOutput<Data> {
  if (typeof secret !== 'string' || secret.length < 16)
    throw new RangeError('The secret needs at least 16 characters.');
  const key = crypto.subtle.importKey('raw', bytesOf(secret), { name: 'HMAC', hash: 'SHA-256' }, false, [
    'sign',
    'verify',
  ]);
  const signed = (json: string): Uint8Array<ArrayBuffer> => bytesOf(`${path}\n${json}`);
  return {
    async url(data) {
      const json = JSON.stringify(data ?? null);
      const signature = new Uint8Array(await crypto.subtle.sign('HMAC', await key, signed(json)));
      const hex = Array.from(signature, (byte) => byte.toString(16).padStart(2, '0')).join('');
      return `${path}?${new URLSearchParams({ data: json, signature: hex })}`;
    },
    async fetch(request) {
      const { searchParams } = new URL(request.url);
      const json = searchParams.get('data') ?? '';
      const signature = Uint8Array.from(searchParams.get('signature')?.match(/../g) ?? [], (pair) =>
        Number.parseInt(pair, 16),
      );
      const isOurs = await crypto.subtle.verify('HMAC', await key, signature, signed(json));
      const content = isOurs ? await create(JSON.parse(json) as Data, request) : undefined;
      if (content === undefined) return new Response(null, { status: 404 });
      const caching = maxAge ? `private, max-age=${maxAge}` : 'no-store';
      return new Response(content, {
        headers: { 'content-type': type, 'cache-control': caching, 'x-content-type-options': 'nosniff' },
      });
    },
  };
}
