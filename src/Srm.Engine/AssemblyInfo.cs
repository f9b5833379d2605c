// Blocks of points live on the stack, and clearing them would cost more than a short batch does.
[module: SkipLocalsInit]
