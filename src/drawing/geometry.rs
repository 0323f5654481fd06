//! Points, boxes and straight edges, in pixels.

use std::ops::{Add, Mul, Sub};

use tsify::Tsify;

/// The share of a segment that counts as between its ends. The rest allows for rounding where two share an end.
const INNER_SHARE: f32 = 0.99;

#[derive(Clone, Copy, Debug, Default, Tsify)]
pub struct Point {
    pub x: f32,
    pub y: f32,
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y }
    }
}

impl Mul<f32> for Point {
    type Output = Self;
    fn mul(self, factor: f32) -> Self {
        Self { x: self.x * factor, y: self.y * factor }
    }
}

impl Point {
    pub fn dot(self, other: Self) -> f32 {
        self.x * other.x + self.y * other.y
    }

    pub fn cross(self, other: Self) -> f32 {
        self.x * other.y - self.y * other.x
    }

    pub fn abs(self) -> Self {
        Self { x: self.x.abs(), y: self.y.abs() }
    }

    pub fn squared(self) -> f32 {
        self.dot(self)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Rect {
    pub centre: Point,
    pub half_size: Point,
}

impl Rect {
    #[inline(always)]
    pub fn meets(&self, other: &Self) -> bool {
        let apart = (self.centre - other.centre).abs();
        // Not `&&`: the outcome is too random for a branch to be predicted.
        (apart.x < self.half_size.x + other.half_size.x) & (apart.y < self.half_size.y + other.half_size.y)
    }

    pub fn is_inside(&self, other: &Self) -> bool {
        let farthest = (self.centre - other.centre).abs() + self.half_size;
        farthest.x <= other.half_size.x && farthest.y <= other.half_size.y
    }

    #[inline(always)]
    pub fn is_within(&self, distance: f32, of: Point) -> bool {
        let beyond = (of - self.centre).abs() - self.half_size;
        // Half of a number plus its magnitude is the number, or 0 if it is negative.
        ((beyond + beyond.abs()) * 0.5).squared() < distance * distance
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Segment {
    bounds: Rect,
    /// From its middle to its second end.
    half: Point,
    pub length: f32,
}

impl Segment {
    pub fn new(from: Point, to: Point) -> Self {
        let half = (to - from) * 0.5;
        Self { bounds: Rect { centre: from + half, half_size: half.abs() }, half, length: 2.0 * half.squared().sqrt() }
    }

    /// Whether it passes the point within this distance, somewhere between its ends.
    #[inline(always)]
    pub fn passes(&self, point: Point, distance: f32) -> bool {
        let offset = point - self.bounds.centre;
        2.0 * self.half.cross(offset).abs() < distance * self.length
            && self.half.dot(offset).abs() < INNER_SHARE * self.half.squared()
    }

    #[inline(always)]
    pub fn meets(&self, rect: &Rect) -> bool {
        // How far the box extends from its centre across the segment, on the scale of the cross product.
        let extent = rect.half_size.x * self.half.y.abs() + rect.half_size.y * self.half.x.abs();
        self.bounds.meets(rect) && self.half.cross(rect.centre - self.bounds.centre).abs() <= extent
    }

    /// Two that only have an end in common do not cross.
    #[inline(always)]
    pub fn crosses(&self, other: &Self) -> bool {
        let offset = other.bounds.centre - self.bounds.centre;
        let turn = INNER_SHARE * self.half.cross(other.half).abs();
        (self.half.cross(offset).abs() < turn) & (other.half.cross(offset).abs() < turn)
    }
}
