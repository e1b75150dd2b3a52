/** Whether a download, or a transfer between devices, has ended in one way or another. */
export function isOver(status: string): boolean {
  return status === 'done' || status === 'failed' || status === 'cancelled';
}
