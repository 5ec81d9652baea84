interface Shape { area: number }
interface Circle extends Shape { radius: number }

export function duplicate(shape: Circle): Circle;
export function duplicate(shape: Shape): Shape;
export function duplicate(shape: Shape): Shape {
  return { ...shape };
}
