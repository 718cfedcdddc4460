'use client';

import { Component, useState } from 'react';

class Hint extends Component {
  render() {
    return <i>Press it again to add one more.</i>;
  }
}

export default function Likes() {
  const [likes, setLikes] = useState(0);
  return (
    <p>
      <button title={'Liked ' + likes + ' times'} onClick={() => setLikes(likes + 1)}>
        {likes} like{likes > 1 && 's'}
      </button>
      <Hint />
    </p>
  );
}
