use binding::prelude::*;
use binding_views::prelude::*;

const FIRST_DIAMETER: f64 = 48.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Circle {
    pub center: Point,
    pub diameter: f64,
}

#[derive(Bindable, Default)]
pub struct Drawing {
    pub circles: Vec<Circle>,
    /// The drawings that undo and redo bring back, the nearest last.
    past: Vec<Vec<Circle>>,
    future: Vec<Vec<Circle>>,
    pointer: Option<Point>,
    /// The circle whose diameter is being chosen. It changes only at the end, as one step to undo.
    adjusting: Option<usize>,
    diameter: f64,
}

impl DrawingModel {
    /// Of the circles that cover `point`, the one with the nearest centre.
    fn circle_at(&self, point: Point) -> Option<usize> {
        let circles = self.circles.get().into_iter().enumerate();
        let distances =
            circles.map(|(index, circle)| (index, circle, circle.center.distance(point)));
        let covering = distances.filter(|(_, circle, distance)| *distance <= circle.diameter / 2.0);
        covering.min_by(|a, b| a.2.total_cmp(&b.2)).map(|(index, ..)| index)
    }

    fn adjusted(&self) -> Vec<Circle> {
        let mut circles = self.circles.get();
        if let Some(index) = self.adjusting.get() {
            circles[index].diameter = self.diameter.get();
        }
        circles
    }

    fn shapes(&self) -> Vec<Shape> {
        let selected = self.adjusting.get().or_else(|| self.circle_at(self.pointer.get()?));
        let shape = |(index, circle): (usize, Circle)| {
            let fill = (Some(index) == selected).then_some(Color::Border);
            Shape::circle(circle.center, circle.diameter / 2.0).filled(fill)
        };
        self.adjusted().into_iter().enumerate().map(shape).collect()
    }

    fn commit(&self, circles: Vec<Circle>) {
        if circles != self.circles.get() {
            self.past.update(|past| past.push(self.circles.get()));
            self.future.set(Vec::new());
            self.circles.set(circles);
        }
    }

    fn add(&self, center: Point) {
        self.finish_adjusting();
        if self.circle_at(center).is_none() {
            self.commit(
                [self.circles.get(), vec![Circle { center, diameter: FIRST_DIAMETER }]].concat(),
            );
        }
    }

    fn adjust(&self, point: Point) {
        self.finish_adjusting();
        if let Some(index) = self.circle_at(point) {
            self.diameter.set(self.circles.get()[index].diameter);
            self.adjusting.set(Some(index));
        }
    }

    fn finish_adjusting(&self) {
        let circles = self.adjusted();
        self.adjusting.set(None);
        self.commit(circles);
    }

    fn travel(&self, from: &Property<Vec<Vec<Circle>>>, to: &Property<Vec<Vec<Circle>>>) {
        self.finish_adjusting();
        if let Some(circles) = from.update(Vec::pop) {
            to.update(|to| to.push(self.circles.get()));
            self.circles.set(circles);
        }
    }

    fn undo(&self) {
        self.travel(&self.past, &self.future);
    }

    fn redo(&self) {
        self.travel(&self.future, &self.past);
    }
}

bind! {
    pub struct DrawingBinding(drawing: DrawingModel);

    <Column spacing=1 padding(2, 1)>
        <Row spacing=1 align={Align::Center}>
            <Button id=undo text="Undo" enabled={!drawing.past.is_empty()} on_click={drawing.undo} />
            <Button id=redo text="Redo" enabled={!drawing.future.is_empty()} on_click={drawing.redo} />
        </Row>
        <Frame weight=1>
            <Canvas
                id=canvas
                accessible_name="Drawing"
                autofocus={drawing.adjusting.is_none()}
                shapes={drawing.shapes()}
                on_hover={|point| drawing.pointer = point}
                on_click={|point| drawing.add(point)}
                on_secondary_click={|point| drawing.adjust(point)}
            />
        </Frame>
        <Row spacing=1 visible={drawing.adjusting.is_some()} autofocus={drawing.adjusting.is_some()}>
            <TextView text="Diameter" />
            <Slider id=diameter min=8.0 max=240.0 step=4.0 value<=>{drawing.diameter} />
            <Button id=done text="Done" background={Color::Accent} on_click={drawing.finish_adjusting} />
        </Row>
        <TextView
            visible={drawing.adjusting.is_none()}
            height=1
            dim
            text="A click or Space draws. A right click or Enter resizes."
        />
    </Column>
}
