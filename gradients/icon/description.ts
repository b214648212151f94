export interface IconDescription {
  kind: 'icon';
  width: number;
  height: number;
  drawing: string;
  colors: string[];
}
