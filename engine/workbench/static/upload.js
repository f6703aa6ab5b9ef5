// A file or pasted text on its way to the server, in base 64.

import { about } from "./server.js";
import { t } from "./words.js";

export const uploadLimit = () => `${about.upload_bytes / 1e6} MB`;

export function encoded(blob) {
  return new Promise((resolve, reject) => {
    if (blob.size > about.upload_bytes) {
      throw new Error(
        t(`The upload is over the limit of ${uploadLimit()}.`, `El archivo supera el límite de ${uploadLimit()}.`),
      );
    }
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.slice(reader.result.lastIndexOf(",") + 1));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}
