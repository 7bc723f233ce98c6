/** Seeded chance, so that a show that goes wrong can be played again. */
export class Dice {
  private state: number

  constructor(seed: number) {
    this.state = 1 + (((seed + 1) * 1_103_515_245) % 2_147_483_646)
  }

  /** From 0 up to 1. */
  fraction(): number {
    return (this.state = (this.state * 48_271) % 2_147_483_647) / 2_147_483_647
  }

  below(count: number): number {
    return Math.floor(this.fraction() * count)
  }

  between(least: number, most: number): number {
    return least + this.below(most - least + 1)
  }

  pick<Item>(items: readonly Item[]): Item | undefined {
    return items[this.below(items.length)]
  }

  weighted<Item>(items: readonly (readonly [weight: number, item: Item])[]): Item {
    let left = this.fraction() * items.reduce((sum, [weight]) => sum + weight, 0)
    return (items.find(([weight]) => (left -= weight) < 0) as (typeof items)[number])[1]
  }
}
