/** What VirtualList exposes. A generic component has no instance type to take it from. */
export interface ListHandle {
  reveal(position: number, withFocus?: boolean): void;
  toTop(): void;
}
