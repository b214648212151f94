import { entity, field } from 'skinsmith/app';

export const hotel = entity('hotel', {
  fields: { name: field.string({ required: true }), place: field.string({ required: true }) },
  access: ({ can }) => can('read'),
});

export const room = entity('room', {
  partOf: 'hotel',
  fields: {
    hotel: field.reference(hotel, { required: true }),
    name: field.string({ required: true }),
    price: field.decimal({ required: true, min: 0 }),
  },
});

export const booking = entity('booking', {
  fields: {
    hotel: field.reference(hotel, { required: true }),
    room: field.reference(room, { required: true }),
    arrival: field.date({ required: true, future: true }),
    nights: field.integer({ required: true, min: 1, max: 30, default: 1 }),
  },
});
