/** Says what is being done. With no text, it clears the line. */
export type Progress = (text?: string) => void;

/** Shows progress on a terminal, once a run has taken a second. */
export function createProgress(stream: NodeJS.WriteStream): Progress {
  let next = Date.now() + 1000;
  let isShown = false;

  return (text) => {
    if (!stream.isTTY || (text ? Date.now() < next : !isShown)) return;

    stream.write(`\r\x1b[K${text ? `${text}…` : ''}`);
    isShown = text !== undefined;
    next = Date.now() + 100;
  };
}
