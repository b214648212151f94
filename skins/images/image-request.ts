import { contentHash, type Resource } from '../../core/index.ts';
import type { EncodedImage, ImageDescription } from '../../gradients/index.ts';

/** An image that a filled sheet asks for. The CSS holds a token for it until the image is made and has a name. */
export type ImageRequest =
  | { kind: 'file'; resource: Resource }
  | { kind: 'drawn'; description: ImageDescription }
  | { kind: 'own'; make(): Promise<EncodedImage> }
  /** CSS that stands in for the whole `url(...)`. */
  | { kind: 'css'; css: string };

/** By token. */
export type ImageRequests = Map<string, ImageRequest>;

/** A token with the `url(...)` that holds it alone (group 2), or else bare (3), with the start of a query (4). */
export const IMAGE_TOKEN = /[uU][rR][lL]\(\s*(["']?)(__image_[\da-f]{12}__)\1\s*\)|(__image_[\da-f]{12}__)([?&]?)/g;

/** Adds a request, and gives its token. Requests of equal `identity` are for the same image. */
export function addRequest(requests: ImageRequests, identity: string, request: ImageRequest): string {
  const token = `__image_${contentHash(identity)}__`;
  requests.set(token, request);
  return token;
}
