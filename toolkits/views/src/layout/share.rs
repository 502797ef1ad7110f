//! Divides a length among a container's children.

/// What one child asks for.
#[derive(Clone, Copy)]
pub(super) struct Claim {
    pub least: usize,
    pub natural: usize,
    pub weight: usize,
    /// Whether it has a use for spare room, which it gets if no child has a weight.
    pub stretches: bool,
}

pub(super) fn share(claims: &[Claim], mut room: usize) -> Vec<usize> {
    let mut sizes = vec![0; claims.len()];
    let needs: [fn(&Claim) -> usize; 3] =
        [|claim| claim.natural.min(1), |claim| claim.least, |claim| claim.natural];
    for need in needs {
        top_up(&mut sizes, &mut room, |index| need(&claims[index]));
    }
    if claims.iter().any(|claim| claim.weight > 0) {
        weigh(&mut sizes, room, claims);
    } else {
        top_up(&mut sizes, &mut room, |index| if claims[index].stretches { usize::MAX } else { 0 });
    }
    sizes
}

/// The smallest wants are served first, so that a shortage falls on the largest.
fn top_up(sizes: &mut [usize], room: &mut usize, wanted: impl Fn(usize) -> usize) {
    let mut order: Vec<_> =
        (0..sizes.len()).filter(|index| wanted(*index) > sizes[*index]).collect();
    order.sort_by_key(|index| wanted(*index));
    for (served, index) in order.iter().enumerate() {
        let extra = (wanted(*index) - sizes[*index]).min(room.div_ceil(order.len() - served));
        sizes[*index] += extra;
        *room -= extra;
    }
}

/// Pools the spare room with what the weighted children have, so that their content has no say in
/// the proportions, unless a share would be less than a child can live with.
fn weigh(sizes: &mut [usize], spare: usize, claims: &[Claim]) {
    let mut order: Vec<_> = (0..sizes.len()).filter(|index| claims[*index].weight > 0).collect();
    let mut pool = spare + order.iter().map(|index| sizes[*index]).sum::<usize>();
    let mut weights: usize = order.iter().map(|index| claims[*index].weight).sum();
    for index in &order {
        sizes[*index] = sizes[*index].min(claims[*index].least.max(1));
    }
    // Those whose floor is highest for their weight go first.
    order.sort_by(|a, b| (sizes[*b] * claims[*a].weight).cmp(&(sizes[*a] * claims[*b].weight)));
    for index in order {
        sizes[index] = sizes[index].max(pool * claims[index].weight / weights).min(pool);
        pool -= sizes[index];
        weights -= claims[index].weight;
    }
}
