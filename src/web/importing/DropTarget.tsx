import { useEffect, useEffectEvent, useState, type ReactNode } from "react";

/** Takes a file that is dropped anywhere on the page, except on a field for a file. */
export function DropTarget({ onDrop }: { onDrop: (file: File) => void }): ReactNode {
  const [isOver, setIsOver] = useState(false);

  const handle = useEffectEvent((event: DragEvent) => {
    const isOnField = event.target instanceof HTMLInputElement && event.target.type === "file";
    const isTaken = !isOnField && event.dataTransfer?.types.includes("Files") === true;
    setIsOver(isTaken && event.type === "dragover");
    if (!isTaken) return;
    event.preventDefault();
    const file = event.dataTransfer.files.item(0);
    if (event.type === "drop" && file) onDrop(file);
  });

  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, (event) => handle(event), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);

  return isOver && <div className="drop-veil">Drop the file to import it</div>;
}
